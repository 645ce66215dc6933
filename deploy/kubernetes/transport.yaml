apiVersion: apps/v1
kind: Deployment
metadata:
  name: transport
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: transport}
  template:
    metadata:
      labels: {app.kubernetes.io/name: transport}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: transport
          image: fairlift/transport:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: fairlift}
            - configMapRef: {name: worker}
          env:
            - {name: FAIRLIFT_TRANSPORT_THREADS, value: "2"}
            - name: FAIRLIFT_ACCESS_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: fairlift, key: FAIRLIFT_ACCESS_METRICS_TOKEN, optional: true}
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
# A level counts as lag until it is planned. Workers beyond the partitions would get no work.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: transport
spec:
  scaleTargetRef: {name: transport}
  minReplicaCount: 1
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # The levels of a worker that is stopped are begun again.
        scaleDown: {stabilizationWindowSeconds: 600}
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: fairlift.drafts
        consumerGroup: fairlift-transport-drafts
        offsetResetPolicy: earliest
        lagThreshold: "2"
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: fairlift.improvements
        consumerGroup: fairlift-transport-improvements
        offsetResetPolicy: earliest
        lagThreshold: "2"
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: fairlift.inquiries
        consumerGroup: fairlift-transport-inquiries
        offsetResetPolicy: earliest
        lagThreshold: "2"
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: fairlift.timetable-tasks
        consumerGroup: fairlift-transport-timetable-tasks
        offsetResetPolicy: earliest
        lagThreshold: "2"
