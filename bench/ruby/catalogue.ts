import { ACTIVE_SUPPORT } from "./calls/active-support.js";
import { HASHES } from "./calls/hashes.js";
import { NUMBERS } from "./calls/numbers.js";
import { STRUCTS } from "./calls/structs.js";
import { TEXT } from "./calls/text.js";
import * as accessLog from "./jobs/access-log.js";
import * as buildOrder from "./jobs/build-order.js";
import * as cardNumbers from "./jobs/card-numbers.js";
import * as csvImport from "./jobs/csv-import.js";
import * as freeSlots from "./jobs/free-slots.js";
import * as inventory from "./jobs/inventory.js";
import * as invoiceLines from "./jobs/invoice-lines.js";
import * as maze from "./jobs/maze.js";
import * as optionHashes from "./jobs/option-hashes.js";
import * as permissions from "./jobs/permissions.js";
import * as pokerHands from "./jobs/poker-hands.js";
import * as queryStrings from "./jobs/query-strings.js";
import * as salesReport from "./jobs/sales-report.js";
import * as sensorReadings from "./jobs/sensor-readings.js";
import * as serializer from "./jobs/serializer.js";
import * as slugs from "./jobs/slugs.js";
import * as splitBills from "./jobs/split-bills.js";
import * as standings from "./jobs/standings.js";
import * as textTables from "./jobs/text-tables.js";
import * as wordFrequency from "./jobs/word-frequency.js";
import { job, type Workload } from "./workload.js";

export const WORKLOADS: Workload[] = [
  job("access-log", accessLog),
  job("build-order", buildOrder),
  job("card-numbers", cardNumbers),
  job("csv-import", csvImport),
  job("free-slots", freeSlots),
  job("inventory", inventory),
  job("invoice-lines", invoiceLines),
  job("maze", maze),
  job("option-hashes", optionHashes),
  job("permissions", permissions),
  job("poker-hands", pokerHands),
  job("query-strings", queryStrings),
  job("sales-report", salesReport),
  job("sensor-readings", sensorReadings),
  job("serializer", serializer),
  job("slugs", slugs),
  job("split-bills", splitBills),
  job("standings", standings),
  job("text-tables", textTables),
  job("word-frequency", wordFrequency),
  ...TEXT,
  ...NUMBERS,
  ...STRUCTS,
  ...HASHES,
  ...ACTIVE_SUPPORT,
];
