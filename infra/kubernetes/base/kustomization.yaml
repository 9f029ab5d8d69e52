# The five services, for a Kafka and a PostgreSQL that are already there.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - generator.yaml
  - presolve.yaml
  - heuristic.yaml
  - milp.yaml
  - reporter.yaml
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: tightbound-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - TIGHTBOUND_QUEUE=share
      - TIGHTBOUND_JDBC_URL=jdbc:postgresql://postgres:5432/tightbound
      - TIGHTBOUND_DB_USER=tightbound
      - TIGHTBOUND_RETENTION_DAYS=0
