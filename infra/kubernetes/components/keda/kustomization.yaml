# Scales the heuristic and MILP workers with the number of jobs.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - scalers.yaml
