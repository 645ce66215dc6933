apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingestion
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: ingestion}
  template:
    metadata:
      labels: {app.kubernetes.io/name: ingestion}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: ingestion
          image: fairlift/ingestion:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: fairlift}
            - configMapRef: {name: database}
          env:
            # As in haproxy.cfg. A watch is silent between fronts, and its pings end at the gateway.
            - {name: QUARKUS_HTTP_IDLE_TIMEOUT, value: 24h}
            - name: FAIRLIFT_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: fairlift, key: FAIRLIFT_DATABASE_PASSWORD}
            - name: FAIRLIFT_ACCESS_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: fairlift, key: FAIRLIFT_ACCESS_ADMIN_TOKEN}
            - name: FAIRLIFT_ACCESS_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: fairlift, key: FAIRLIFT_ACCESS_METRICS_TOKEN, optional: true}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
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
            - {name: database-authority, mountPath: /etc/fairlift/database, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {}}
        - name: database-authority
          configMap: {name: database-authority, optional: true}
---
# Headless, so that the gateway finds every replica and checks it itself.
apiVersion: v1
kind: Service
metadata:
  name: ingestion
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: ingestion}
  ports:
    - {name: http, port: 8080, targetPort: http}
