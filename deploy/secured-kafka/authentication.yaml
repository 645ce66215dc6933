apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  secretTargetRef:
    - {parameter: sasl, name: kafka, key: sasl}
    - {parameter: username, name: kafka, key: username}
    - {parameter: password, name: kafka, key: password}
    - {parameter: tls, name: kafka, key: tls}
    - {parameter: ca, name: kafka, key: ca}
