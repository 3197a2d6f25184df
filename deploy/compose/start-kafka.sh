#!/usr/bin/env bash
# Starts a Kafka node that is its own controller, by the command in the arguments.
#
# After a crash the broker must not start until its last run is fenced. It would act as leader, resume a commit that
# the crash cut short, then lose the lead and drop the commit's markers, and the transaction would hang. So the
# controller first runs alone, for longer than that run's session lasts.
set -euo pipefail

if [ -e "$KAFKA_LOG_DIRS/meta.properties" ] && [ ! -e "$KAFKA_LOG_DIRS/.kafka_cleanshutdown" ]; then
  echo "The last run did not stop cleanly, so the controller starts alone to fence it."
  port=${KAFKA_CONTROLLER_QUORUM_VOTERS##*:}
  env -u KAFKA_ADVERTISED_LISTENERS KAFKA_PROCESS_ROLES=controller \
    KAFKA_LISTENERS="CONTROLLER${KAFKA_LISTENERS##*CONTROLLER}" \
    KAFKA_BROKER_SESSION_TIMEOUT_MS=1000 KAFKA_BROKER_HEARTBEAT_INTERVAL_MS=250 "$@" &
  controller=$!
  trap 'kill "$controller"; wait "$controller"; exit 143' TERM INT
  until (exec 3<>"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do
    kill -0 "$controller"
    sleep 0.5
  done
  sleep 10
  kill "$controller"
  wait "$controller" || true
fi

exec "$@"
