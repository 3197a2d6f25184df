apiVersion: v1
kind: Service
metadata:
  name: solvency-processor
spec:
  clusterIP: None
  # Prometheus finds the pods by this name, and most needs those that are not ready.
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: processor}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: solvency-processor
spec:
  serviceName: solvency-processor
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: processor}
  template:
    metadata:
      labels: {app.kubernetes.io/name: solvency-watch, app.kubernetes.io/component: processor}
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
        - name: processor
          image: solvency-watch
          args: [run, --no-console]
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
            requests: {cpu: "1", memory: 3Gi}
            limits: {memory: 3Gi}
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
          requests: {storage: 10Gi}
