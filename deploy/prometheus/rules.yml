# Counters are one instance's, and are summed. Lag is everyone's and each instance reports it, so it takes the max.
groups:
  - name: solvency-watch
    rules:
      - alert: SolvencyNoProcessor
        expr: absent(solvency_lag_records)
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: No processor is being scraped, so filings may not be assessed.

      - alert: SolvencyInstanceDown
        expr: up{job="solvency"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: SolvencyBrokerUnreachable
        # Lag is then NaN, which alone differs from itself.
        expr: count by (instance) (solvency_lag_records != solvency_lag_records)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} gets no answer from Kafka."

      - alert: SolvencyProcessingStalled
        expr: max by (stage) (solvency_lag_records) > 0 and on () sum(rate(solvency_filings_total[5m])) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Records wait at {{ $labels.stage }}, and none is being processed. /health/ready says why.

      - alert: SolvencyLagHigh
        expr: max by (stage) (solvency_lag_records) > 50000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} records wait at {{ $labels.stage }}, so alerts come late."

      - alert: SolvencyRecordsRejected
        expr: sum by (reason) (increase(solvency_rejections_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Records were rejected as {{ $labels.reason }}, and are not assessed. The console lists them.

      - alert: SolvencySupercriticalSurge
        # With less than an hour of history, the first test alone decides.
        expr: >-
          sum(increase(solvency_alerts_total{level="SUPERCRITICAL"}[1h])) > 100
          unless
          sum(increase(solvency_alerts_total{level="SUPERCRITICAL"}[1h]))
          <= 3 * sum(increase(solvency_alerts_total{level="SUPERCRITICAL"}[1d] offset 1h)) / 24
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over 100 companies became supercritical in an hour, and over three times the rate of the day before.

      - alert: SolvencyConsoleBehind
        expr: solvency_view_lag_records > 10000 or solvency_view_lag_records != solvency_view_lag_records
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The console at {{ $labels.instance }} shows old figures. /api/v1/status says why.

      - alert: SolvencyNotificationsFailing
        expr: max by (destination) (solvency_notify_failing) > 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Notifications do not reach {{ $labels.destination }}. They are kept, and the log says why.

      - alert: SolvencyNotificationsBlocked
        expr: max by (destination) (solvency_notify_blocked) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Events for {{ $labels.destination }} cannot be read or matched to a portfolio. The log says why.

      - alert: SolvencyNotificationsLate
        # A subscription's own wait is no delay, and one that fails has its own alert.
        expr: >-
          max by (destination) (solvency_notify_oldest_seconds - solvency_notify_wait_seconds) > 900
          unless max by (destination) (solvency_notify_failing) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Notifications to {{ $labels.destination }} are over 15 minutes late.

      - alert: SolvencyRecipientRefused
        expr: sum by (destination) (increase(solvency_notify_incomplete_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: The mail server refuses a recipient of {{ $labels.destination }}. The log names the address.
