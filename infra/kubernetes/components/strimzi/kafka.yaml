apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: tightbound
spec:
  kafka:
    # No version, so the operator's newest. Share groups need 4.2 or later.
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      message.max.bytes: 134217728
      replica.fetch.max.bytes: 134217728
      socket.request.max.bytes: 142606336
      socket.receive.buffer.bytes: -1
      socket.send.buffer.bytes: -1
      group.share.delivery.count.limit: 10
      group.share.partition.max.record.locks: 10000
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: tightbound}
spec:
  replicas: 3
  roles: [controller, broker]
  resources:
    requests: {cpu: 500m, memory: 4Gi}
    limits: {memory: 4Gi}
  storage:
    type: jbod
    volumes:
      - {id: 0, type: persistent-claim, size: 50Gi, kraftMetadata: shared}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: tightbound-services
  labels: {strimzi.io/cluster: tightbound}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: tightbound., patternType: prefix}
        operations: [Describe, Read, Write]
      # All, because a service also sets where its share group starts.
      - resource: {type: group, name: tightbound-, patternType: prefix}
        operations: [All]
