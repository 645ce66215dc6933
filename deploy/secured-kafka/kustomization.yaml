# SASL and TLS to Kafka, for the services and for KEDA, which has a client of its own.
# docs/running/deploy.md says how to make the secret `kafka`.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - authentication.yaml
patches:
  - path: services.yaml
    target: {kind: Deployment, name: ingestion|plan|rebalancing|transport}
  - target: {kind: ScaledObject, name: transport}
    patch: |-
      - {op: add, path: /spec/triggers/0/authenticationRef, value: {name: kafka}}
      - {op: add, path: /spec/triggers/1/authenticationRef, value: {name: kafka}}
      - {op: add, path: /spec/triggers/2/authenticationRef, value: {name: kafka}}
      - {op: add, path: /spec/triggers/3/authenticationRef, value: {name: kafka}}
