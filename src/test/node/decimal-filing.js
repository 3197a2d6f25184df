// Encodes a filing with decimal amounts by Confluent's serializer, with the schema's GUID in a header, and prints the
// record as JSON: node decimal-filing.js REGISTRY_URL
import confluent from '@confluentinc/schemaregistry';

const {AvroSerializer, HeaderSchemaIdSerializer, SchemaRegistryClient, SerdeType} = confluent;
const SUBJECT = 'solvency.filings-value';

const money = {type: 'bytes', logicalType: 'decimal', precision: 18, scale: 3};
const statement = {type: 'record', name: 'Statement', fields: [{name: 'current', type: {type: 'map', values: money}}]};
const schema = JSON.stringify({
  type: 'record',
  name: 'Value',
  fields: [
    {name: 'company_id', type: 'string'},
    {name: 'year', type: 'int'},
    {name: 'quarter', type: 'int'},
    {name: 'balance', type: statement},
  ],
});

function decimal(hryvnias) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(hryvnias);
  return bytes;
}

const client = new SchemaRegistryClient({baseURLs: [process.argv[2]]});
const refusal = await client.register(SUBJECT, {schema}).then(() => 'none', error => error.message);
await client.updateCompatibility(SUBJECT, 'NONE');
await client.register(SUBJECT, {schema});

const serializer = new AvroSerializer(client, SerdeType.VALUE,
  {useLatestVersion: true, subjectNameStrategyType: 'TOPIC', schemaIdSerializer: HeaderSchemaIdSerializer});
const lines = {1165: 10_001, 1195: 105_000, 1300: 105_000, 1495: 4_998, 1615: 100_002, 1695: 100_002, 1900: 105_000};
const current = Object.fromEntries(Object.entries(lines).map(([code, hryvnias]) => [code, decimal(hryvnias)]));
const headers = {};
const value = await serializer.serialize(
  'solvency.filings', {company_id: 'decimal', year: 2025, quarter: 1, balance: {current}}, headers);

console.log(JSON.stringify({
  refusal,
  value: value.toString('base64'),
  headers: Object.fromEntries(Object.entries(headers).map(([name, bytes]) => [name, bytes.toString('base64')])),
}));
