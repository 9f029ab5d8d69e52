# One worker for each job that waits for the stage or is in it. Counting only those that wait would remove busy workers.
# Kafka's lag would not do: KEDA reads it from consumer groups, and the workers are a share group.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: tightbound-reader
spec:
  secretTargetRef:
    - {parameter: connection, name: tightbound-secrets, key: reader-url}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: tightbound-heuristic
spec:
  scaleTargetRef: {name: tightbound-heuristic}
  # Never none, so that jobs move even while the reporter or the database is away.
  minReplicaCount: 1
  maxReplicaCount: 10
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 600}
  triggers:
    - type: postgresql
      authenticationRef: {name: tightbound-reader}
      metadata:
        query: select coalesce(sum(jobs), 0)::integer from tightbound.queue where stage = 'heuristic'
        targetQueryValue: "1"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: tightbound-milp
spec:
  scaleTargetRef: {name: tightbound-milp}
  # Never none, so that jobs move even while the reporter or the database is away.
  minReplicaCount: 1
  maxReplicaCount: 20
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 600}
  triggers:
    - type: postgresql
      authenticationRef: {name: tightbound-reader}
      metadata:
        query: select coalesce(sum(jobs), 0)::integer from tightbound.queue where stage = 'milp'
        targetQueryValue: "1"
