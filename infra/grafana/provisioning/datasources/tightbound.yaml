apiVersion: 1
datasources:
  - name: Tightbound
    uid: tightbound
    type: grafana-postgresql-datasource
    url: $TIGHTBOUND_DB_ADDRESS
    user: tightbound_reader
    editable: false
    jsonData:
      database: $TIGHTBOUND_DB_NAME
      sslmode: $TIGHTBOUND_DB_SSLMODE
      postgresVersion: 1500
    secureJsonData:
      password: $TIGHTBOUND_READER_PASSWORD
