asyncapi: 3.0.0
info:
  title: Tightbound
  version: 0.1.0
  description: >-
    Publish a planning problem, and read a checked plan and a bound. Delivery is at least once: the first result for
    an id stands. Operations are named from Tightbound's side.
defaultContentType: application/json

servers:
  local:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The local stack. Its real address is in endpoints.json.

channels:
  studies:
    address: tightbound.studies
    messages:
      study:
        $ref: '#/components/messages/study'
  instances:
    address: tightbound.instances
    messages:
      instance:
        $ref: '#/components/messages/instance'
  cancellations:
    address: tightbound.cancellations
    messages:
      cancellation:
        $ref: '#/components/messages/cancellation'
  progress:
    address: tightbound.progress
    messages:
      progress:
        $ref: '#/components/messages/progress'
  results:
    address: tightbound.results
    messages:
      result:
        $ref: '#/components/messages/result'
  claims:
    address: tightbound.claims
    description: Internal. Which record holds which id. Its form may change.
  heuristic:
    address: tightbound.heuristic
    description: Internal. Jobs that wait for the heuristic stage. Their form may change.
  milp:
    address: tightbound.milp
    description: Internal. Jobs that wait for the exact stage. Their form may change.

operations:
  receiveStudy:
    action: receive
    channel:
      $ref: '#/channels/studies'
  receiveInstance:
    action: receive
    channel:
      $ref: '#/channels/instances'
  receiveCancellation:
    action: receive
    channel:
      $ref: '#/channels/cancellations'
  sendProgress:
    action: send
    channel:
      $ref: '#/channels/progress'
  sendResult:
    action: send
    channel:
      $ref: '#/channels/results'

components:
  messages:
    study:
      summary: A grid of generator options, seeds and methods. It needs no key and no header.
      payload:
        $ref: json/study.schema.json
      examples:
        - payload: {problem: owa-tree, parameters: {nodes: [10, 20]}, seeds: 5, methods: [auto, gs]}
    instance:
      summary: A problem to solve. It needs no key and no header.
      headers:
        type: object
        properties:
          tightbound-id:
            type: string
            description: The id to use when the document has none or cannot be read.
      payload:
        $ref: json/instance.schema.json
      examples:
        - payload:
            id: desk-1
            problem: congested-knapsack
            waitingCost: 10
            customers: [{arrivalRate: 3, revenue: 20}]
            levels: [{serviceRate: 5, cv: 1, fixedCost: 2}]
    cancellation:
      summary: The id of a job to stop, whether it is running or queued.
      contentType: text/plain
      payload:
        type: string
        maxLength: 200
    progress:
      summary: A stage change, or a better objective or bound.
      traits:
        - $ref: '#/components/messageTraits/aboutOneJob'
      payload:
        $ref: json/progress.schema.json
      examples:
        - payload: {id: desk-1, seconds: 0.002, stage: presolve, objective: null, bound: 3}
    result:
      summary: The answer to a job, a rejection included.
      traits:
        - $ref: '#/components/messageTraits/aboutOneJob'
      payload:
        $ref: json/result.schema.json

  messageTraits:
    aboutOneJob:
      headers:
        type: object
        properties:
          tightbound-content:
            type: string
            description: A fingerprint of the instance that the record speaks of.
          tightbound-waiting:
            type: string
            description: Present on progress when the job waits in the queue of the record's stage.
      bindings:
        kafka:
          key:
            type: string
            description: The job's id.
