apiVersion: 1
providers:
  - name: Solvency Watch
    type: file
    options: {path: /etc/grafana/provisioning/dashboards}
