apiVersion: apps/v1
kind: Deployment
metadata:
  name: tightbound-presolve
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-presolve}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tightbound-presolve}
    spec:
      containers:
        - name: service
          image: tightbound/presolve:0.1.0
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 4Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tightbound-presolve
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-presolve}
