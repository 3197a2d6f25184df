apiVersion: v1
kind: Service
metadata:
  name: solvency-console
spec:
  # A console that has lost Kafka is not ready, but still shows what it has and says that it is old.
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: console}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: solvency-console
spec:
  serviceName: solvency-console
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: console}
  template:
    metadata:
      labels: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: console}
    spec:
      # The links would be variables that start with SOLVENCY_, as settings do.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: console
          image: solvency-watch
          args: [console]
          envFrom:
            - configMapRef: {name: solvency-settings}
            - secretRef: {name: solvency-secrets}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 30Gi}
