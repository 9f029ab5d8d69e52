apiVersion: 1
providers:
  - name: Tightbound
    type: file
    options:
      path: /etc/grafana/dashboards
