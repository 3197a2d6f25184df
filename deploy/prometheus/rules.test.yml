# promtool test rules rules.test.yml
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: a busy service with two instances raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="solvency",instance="a"}', values: 1x120}
      # Summed, the two would pass the limit.
      - {series: 'solvency_lag_records{instance="a",stage="check"}', values: 30000x120}
      - {series: 'solvency_lag_records{instance="b",stage="check"}', values: 30000x120}
      - {series: 'solvency_filings_total{instance="a",outcome="accepted"}', values: 0+500x120}
      - {series: 'solvency_filings_total{instance="b",outcome="accepted"}', values: 0x120}
      - {series: 'solvency_rejections_total{instance="a",reason="NOT_AVRO"}', values: 7x120}
      - {series: 'solvency_alerts_total{instance="a",level="SUPERCRITICAL"}', values: 0+1x120}
      - {series: 'solvency_alerts_total{instance="a",level="CRITICAL"}', values: 0+50x120}
      - {series: 'solvency_view_lag_records{instance="c"}', values: 200x120}
    promql_expr_test:
      - {expr: 'max_over_time(ALERTS[2h])', eval_time: 2h, exp_samples: []}

  - name: stalled with work waiting, and not when idle
    interval: 1m
    input_series:
      - {series: 'solvency_lag_records{instance="a",stage="check"}', values: 0x20 5x20}
      - {series: 'solvency_lag_records{instance="b",stage="check"}', values: 0x20 5x20}
      - {series: 'solvency_filings_total{instance="a",outcome="accepted"}', values: 9x41}
    alert_rule_test:
      - {alertname: SolvencyProcessingStalled, eval_time: 20m}
      - alertname: SolvencyProcessingStalled
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical, stage: check}
            exp_annotations: {summary: "Records wait at check, and none is being processed. /health/ready says why."}

  - name: lag that lasts
    interval: 1m
    input_series:
      - {series: 'solvency_lag_records{instance="a",stage="monitor"}', values: 60000x30}
      - {series: 'solvency_lag_records{instance="b",stage="monitor"}', values: 60000x30}
    alert_rule_test:
      - {alertname: SolvencyLagHigh, eval_time: 10m}
      - alertname: SolvencyLagHigh
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, stage: monitor}
            exp_annotations: {summary: "60000 records wait at monitor, so alerts come late."}

  - name: one rejection, and no more for a restart
    interval: 1m
    input_series:
      - {series: 'solvency_rejections_total{instance="a",reason="BAD_PERIOD"}', values: 0x5 1x30 0x10}
    alert_rule_test:
      - alertname: SolvencyRecordsRejected
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, reason: BAD_PERIOD}
            exp_annotations: {summary: "Records were rejected as BAD_PERIOD, and are not assessed. The console lists them."}
      - {alertname: SolvencyRecordsRejected, eval_time: 40m}

  - name: a surge is counted over all instances, and a steady season is none
    interval: 1m
    input_series:
      - {series: 'solvency_alerts_total{instance="a",level="SUPERCRITICAL"}', values: 0+1x1560 1570+10x60}
      - {series: 'solvency_alerts_total{instance="b",level="SUPERCRITICAL"}', values: 0+1x1620}
    alert_rule_test:
      - alertname: SolvencySupercriticalSurge
        eval_time: 1h
        exp_alerts: &surge
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Over 100 companies became supercritical in an hour, and over three times the rate of the day before."}
      - {alertname: SolvencySupercriticalSurge, eval_time: 26h}
      - {alertname: SolvencySupercriticalSurge, eval_time: 27h, exp_alerts: *surge}

  - name: the broker goes, and then the processor
    interval: 1m
    input_series:
      - {series: 'up{job="solvency",instance="a"}', values: 1x20 0x20}
      - {series: 'solvency_lag_records{instance="a",stage="check"}', values: 0 NaN NaN NaN NaN NaN stale}
      - {series: 'solvency_view_lag_records{instance="c"}', values: 0 NaN _ _ _ NaN _ _ _ NaN _ _ _ NaN _ _ _ NaN}
    alert_rule_test:
      - alertname: SolvencyBrokerUnreachable
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations: {summary: a gets no answer from Kafka.}
      - alertname: SolvencyConsoleBehind
        eval_time: 17m
        exp_alerts:
          - exp_labels: {severity: warning, instance: c}
            exp_annotations: {summary: The console at c shows old figures. /api/v1/status says why.}
      - alertname: SolvencyNoProcessor
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No processor is being scraped, so filings may not be assessed."}
      - alertname: SolvencyInstanceDown
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, job: solvency, instance: a}
            exp_annotations: {summary: a does not answer.}

  - name: a destination that stays down, beside a standby console and a brief outage
    interval: 1m
    input_series:
      - {series: 'solvency_notify_failing{instance="a",destination="risk",subscription="risk-all"}', values: 1x40}
      - {series: 'solvency_notify_failing{instance="b",destination="risk",subscription="risk-all"}', values: 0x40}
      - {series: 'solvency_notify_failing{instance="a",destination="chat",subscription="chat-all"}', values: 0x10 1x5 0x25}
      - {series: 'solvency_notify_oldest_seconds{instance="a",destination="risk",subscription="risk-all"}', values: 0+60x40}
      - {series: 'solvency_notify_wait_seconds{instance="a",destination="risk",subscription="risk-all"}', values: 1x40}
    alert_rule_test:
      - {alertname: SolvencyNotificationsFailing, eval_time: 5m}
      - alertname: SolvencyNotificationsFailing
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: critical, destination: risk}
            exp_annotations: {summary: "Notifications do not reach risk. They are kept, and the log says why."}
      - {alertname: SolvencyNotificationsLate, eval_time: 30m}

  - name: a subscription that cannot read
    interval: 1m
    input_series:
      - {series: 'solvency_notify_blocked{instance="a",destination="risk",subscription="risk-all"}', values: 1x20}
      - {series: 'solvency_notify_blocked{instance="a",destination="chat",subscription="chat-all"}', values: 0x20}
    alert_rule_test:
      - {alertname: SolvencyNotificationsBlocked, eval_time: 3m}
      - alertname: SolvencyNotificationsBlocked
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical, destination: risk}
            exp_annotations: {summary: "Events for risk cannot be read or matched to a portfolio. The log says why."}

  - name: a slow webhook is late, and a daily digest is not
    interval: 1m
    input_series:
      - {series: 'solvency_notify_oldest_seconds{instance="a",destination="risk",subscription="risk-all"}', values: 0+60x40}
      - {series: 'solvency_notify_wait_seconds{instance="a",destination="risk",subscription="risk-all"}', values: 1x40}
      - {series: 'solvency_notify_oldest_seconds{instance="a",destination="team",subscription="team-all"}', values: 0+60x40}
      - {series: 'solvency_notify_wait_seconds{instance="a",destination="team",subscription="team-all"}', values: 86400x40}
    alert_rule_test:
      - {alertname: SolvencyNotificationsLate, eval_time: 15m}
      - alertname: SolvencyNotificationsLate
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, destination: risk}
            exp_annotations: {summary: "Notifications to risk are over 15 minutes late."}

  - name: one mail that left a recipient out
    interval: 1m
    input_series:
      - {series: 'solvency_notify_incomplete_total{instance="a",destination="team",subscription="team-all"}', values: 0x10 1x90}
    alert_rule_test:
      - {alertname: SolvencyRecipientRefused, eval_time: 5m}
      - alertname: SolvencyRecipientRefused
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, destination: team}
            exp_annotations: {summary: "The mail server refuses a recipient of team. The log names the address."}
      - {alertname: SolvencyRecipientRefused, eval_time: 90m}
