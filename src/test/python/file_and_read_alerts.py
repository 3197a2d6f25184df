"""Files with Confluent's client, with no keys, and prints the alerts that come back.

Each company is critical only if its two quarters meet, and they are sent to different partitions.
"""

import json
import sys
import time
from datetime import datetime, timezone

from confluent_kafka import avro
from confluent_kafka.avro import AvroConsumer, AvroProducer

COMPANIES = 20
SHORT = {"1165": 10.0, "1195": 300.0, "1495": 200.0, "1695": 100.0}
WEAK = {"1165": 10.0, "1195": 105.0, "1495": 5.0, "1695": 100.0}


def file_quarters(config):
    producer = AvroProducer(dict(config), default_value_schema=avro.load("schemas/filing.avsc"))
    for number in range(COMPANIES):
        for quarter, balance in ((1, SHORT), (2, WEAK)):
            filing = {
                "company_id": f"py-{number}",
                "company_name": "ТОВ «Пітон»",
                "year": 2025,
                "quarter": quarter,
                "revision": 0,
                "filed_at": datetime(2025, 7, 20, tzinfo=timezone.utc),
                "withdrawn": False,
                "balance": {"current": balance},
                "facts": {},
            }
            producer.produce(topic="solvency.filings", value=filing, partition=(number + quarter) % 4)
    if producer.flush(30):
        sys.exit("not every filing was sent")


def print_alerts(config):
    consumer = AvroConsumer(
        {**config, "group.id": "risk", "auto.offset.reset": "earliest", "isolation.level": "read_committed"}
    )
    consumer.subscribe(["solvency.alerts"])
    seen = 0
    deadline = time.monotonic() + 60
    while seen < COMPANIES and time.monotonic() < deadline:
        # Keys are plain strings, which AvroConsumer.poll would try to decode as Avro.
        message = super(AvroConsumer, consumer).poll(1)
        if message is not None and not message.error():
            alert = consumer._serializer.decode_message(message.value())
            if message.key().decode() != alert["company_id"]:
                sys.exit("an alert is not keyed by its company")
            print(json.dumps(alert, default=str))
            seen += 1
    consumer.close()


if __name__ == "__main__":
    settings = {"bootstrap.servers": sys.argv[1], "schema.registry.url": sys.argv[2]}
    file_quarters(settings)
    print_alerts(settings)
