apiVersion: apps/v1
kind: Deployment
metadata:
  name: tightbound-reporter
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-reporter}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tightbound-reporter}
    spec:
      containers:
        - name: service
          image: tightbound/reporter:0.1.0
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 4Gi}
          env:
            - name: TIGHTBOUND_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: tightbound-secrets, key: db-password}
            - name: TIGHTBOUND_READER_PASSWORD
              valueFrom:
                secretKeyRef: {name: tightbound-secrets, key: reader-password}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tightbound-reporter
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-reporter}
---
apiVersion: v1
kind: Service
metadata:
  name: tightbound-reporter
spec:
  selector: {app.kubernetes.io/name: tightbound-reporter}
  ports:
    - {name: http, port: 80, targetPort: http}
