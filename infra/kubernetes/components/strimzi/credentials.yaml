# Strimzi makes both secrets: one named after the KafkaUser, and one after the cluster.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: tightbound-services, key: sasl.jaas.config}
          volumeMounts:
            - {name: kafka-ca, mountPath: /etc/kafka-ca, readOnly: true}
      volumes:
        - name: kafka-ca
          secret:
            secretName: tightbound-cluster-ca-cert
            items:
              - {key: ca.crt, path: ca.crt}
