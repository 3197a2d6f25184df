# For docker-compose.yml. For Kubernetes, see kubernetes.yml.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

scrape_configs:
  - job_name: solvency
    # By name, so that every replica is scraped.
    dns_sd_configs:
      - {names: [processor, console], type: A, port: 8080}
