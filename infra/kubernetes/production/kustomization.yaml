# Everything but PostgreSQL. Copy this folder, and put your own database and image names in it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tightbound
resources:
  - ../base
components:
  - ../components/strimzi
  - ../components/keda
configMapGenerator:
  - name: tightbound-settings
    behavior: merge
    literals:
      - TIGHTBOUND_JDBC_URL=jdbc:postgresql://postgres:5432/tightbound?sslmode=require
      - TIGHTBOUND_RETENTION_DAYS=90
