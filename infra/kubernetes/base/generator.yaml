apiVersion: apps/v1
kind: Deployment
metadata:
  name: tightbound-generator
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-generator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tightbound-generator}
    spec:
      containers:
        - name: service
          image: tightbound/generator:0.1.0
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tightbound-generator
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-generator}
