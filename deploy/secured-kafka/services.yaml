- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: BROKER_USERNAME
    valueFrom: {secretKeyRef: {name: kafka, key: username}}
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: BROKER_PASSWORD
    valueFrom: {secretKeyRef: {name: kafka, key: password}}
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SECURITY_PROTOCOL
    value: SASL_SSL
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SASL_MECHANISM
    value: SCRAM-SHA-512
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SASL_JAAS_CONFIG
    value: >-
      org.apache.kafka.common.security.scram.ScramLoginModule required
      username="$(BROKER_USERNAME)" password="$(BROKER_PASSWORD)";
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SSL_TRUSTSTORE_TYPE
    value: PEM
- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: KAFKA_SSL_TRUSTSTORE_CERTIFICATES
    valueFrom: {secretKeyRef: {name: kafka, key: ca}}
