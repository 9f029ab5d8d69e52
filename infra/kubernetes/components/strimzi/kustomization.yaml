# A three-node Kafka with TLS and SCRAM, its topics, and the services' settings for it.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - kafka.yaml
  - topics.yaml
patches:
  - path: credentials.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: tightbound-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=tightbound-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/kafka-ca/ca.crt
      - TIGHTBOUND_CREATE_TOPICS=false
