apiVersion: apps/v1
kind: Deployment
metadata:
  name: rebalancing
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: rebalancing}
  template:
    metadata:
      labels: {app.kubernetes.io/name: rebalancing}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: rebalancing
          image: fairlift/rebalancing:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: fairlift}
            - configMapRef: {name: worker}
          env:
            - name: FAIRLIFT_ACCESS_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: fairlift, key: FAIRLIFT_ACCESS_METRICS_TOKEN, optional: true}
          resources:
            requests: {cpu: "1", memory: 4Gi}
            # It solves as many at once as Java sees processors: without a limit, all the node's.
            limits: {cpu: "2", memory: 4Gi}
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
