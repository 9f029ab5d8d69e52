apiVersion: apps/v1
kind: Deployment
metadata:
  name: tightbound-milp
spec:
  # No replicas: an autoscaler, or kubectl scale, owns that number.
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-milp}
  template:
    metadata:
      labels: {app.kubernetes.io/name: tightbound-milp}
    spec:
      containers:
        - name: service
          image: tightbound/milp:0.1.0
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tightbound-milp
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: tightbound-milp}
