# For the manifests, in the namespace solvency. The processors' service is headless, so each pod is scraped.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

scrape_configs:
  - job_name: solvency
    dns_sd_configs:
      - names: [solvency-processor.solvency.svc.cluster.local, solvency-console.solvency.svc.cluster.local]
        type: A
        port: 8080
