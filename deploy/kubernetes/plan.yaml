apiVersion: apps/v1
kind: Deployment
metadata:
  name: plan
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: plan}
  template:
    metadata:
      labels: {app.kubernetes.io/name: plan}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: plan
          image: fairlift/plan:0.1.0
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
            requests: {cpu: "1", memory: 4Gi}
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
  name: plan
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: plan}
  ports:
    - {name: http, port: 8080, targetPort: http}
