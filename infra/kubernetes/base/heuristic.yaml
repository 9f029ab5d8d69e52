apiVersion: apps/v1
kind: Deployment
metadata:
  name: tightbound-heuristic
spec:
  # No replicas: an autoscaler, or kubectl scale, owns that number.
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-heuristic}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tightbound-heuristic}
    spec:
      containers:
        - name: service
          image: tightbound/heuristic:0.1.0
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 4Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tightbound-heuristic
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-heuristic}
