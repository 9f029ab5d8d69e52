# Leave the queues (studies, instances, heuristic, milp) at one partition: a share group gives every worker every job
# only then. Claims needs one for its order.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.studies
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.instances
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.claims
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 172800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.heuristic
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.milp
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.progress
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 4
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.results
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 4
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: tightbound.cancellations
  labels: {strimzi.io/cluster: tightbound}
spec:
  partitions: 1
  replicas: 3
  config: {max.message.bytes: 134217728, retention.ms: 604800000}
