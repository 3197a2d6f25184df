apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: solvency
resources: [processor.yaml, console.yaml]
images:
  - {name: solvency-watch, newName: registry.example.org/solvency-watch, newTag: 0.1.0}
# Processors and the console share their settings, so that they have the same rules.
configMapGenerator:
  - name: solvency-settings
    literals:
      - SOLVENCY_BOOTSTRAP_SERVERS=kafka:9092
      - SOLVENCY_REGISTRY_URL=http://schema-registry:8081
      - SOLVENCY_KAFKA_REPLICATION_FACTOR=3
      - SOLVENCY_TOPIC_ALL_MIN_INSYNC_REPLICAS=2
      - SOLVENCY_KAFKA_NUM_STANDBY_REPLICAS=1
      - SOLVENCY_PARTITIONS=12
