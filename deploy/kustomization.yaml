# Fairlift on Kubernetes. docs/running/deploy.md says what it needs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fairlift
resources:
  - kubernetes/gateway.yaml
  - kubernetes/ingestion.yaml
  - kubernetes/plan.yaml
  - kubernetes/rebalancing.yaml
  - kubernetes/transport.yaml
configMapGenerator:
  - name: gateway
    files: [haproxy.cfg]
  - name: fairlift
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - QUARKUS_HTTP_PORT=8080
      - FAIRLIFT_TOPICS_PARTITIONS=12
      # Yours. KEDA reaches Kafka from another namespace, so give its name in full.
      - KAFKA_BOOTSTRAP_SERVERS=kafka.fairlift.svc.cluster.local:9092
  - name: database
    literals:
      - FAIRLIFT_DATABASE_URL=postgresql://postgres.fairlift.svc.cluster.local:5432/fairlift
      - FAIRLIFT_DATABASE_USERNAME=fairlift
