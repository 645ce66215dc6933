// The messages of proto/fairlift/v1 that the console reads, as JSON has them.

type Cargo = Record<string, number>;
interface Notice {
  code: string;
  message: string;
}
interface Alert extends Notice {
  subject: string;
}
interface Good {
  id: string;
  name: string;
  unit: string;
}
interface Site {
  id: string;
  name: string;
  lat?: number;
  lon?: number;
  junction: boolean;
  need: number[];
  stock: number[];
  priority?: number[];
}
interface FleetAsset {
  id: string;
  vehicle: number;
  base: number;
  outOfService: boolean;
}
interface Way {
  id: string;
  name: string;
  from: number;
  to: number;
  km: number;
  bends: number[];
  availability: number[];
  maxPayloadKg: number[];
}
interface Choice {
  level: number;
  needMet?: number;
  worst?: number;
  worstMet: number;
  hours: number;
  cost: number;
  gap: number;
  trips: number;
  needMetByPriority?: number;
  worstTenthMet?: number;
  centresWithNothing: number;
  stepDown: string;
}
interface Outcome {
  held: number[];
  met: number[];
  overall: number;
}
interface Trip {
  id: string;
  scenario: number;
  from: number;
  to: number;
  vehicle: number;
  trips: number;
  cargo: number[];
  tonnes: number;
  km: number;
  busyHours: number;
  roads: number[];
  warning: string;
  loads: { trips: number; cargo: Cargo }[];
}
interface Detail {
  level: number;
  centres: Outcome[];
  movements: Trip[];
}
interface Overview {
  name: string;
  revision: string;
  sequence: string;
  notices: Notice[];
  commodities: Good[];
  vehicles: { id: string; flies: boolean; trips?: number; hours?: number }[];
  scenarios: { id: string; probability: number }[];
  sites: Site[];
  roads: Way[];
  choices: Choice[];
  details: Detail[];
  suggestedLevel: number;
  suggestionReason: string;
  fleet: FleetAsset[];
}
interface Visit {
  from: number;
  centre: number;
  roads: number[];
  empty: boolean;
  tour: number;
  arrives: number;
  leaves: number;
  unload: number[];
  load: number[];
}
interface Activity {
  kind: string;
  begins: number;
  ends: number;
  visit: number;
  tour: number;
  underWay: boolean;
}
interface Tour {
  begins: number;
  ends: number;
  stores: number[];
  drops: number[];
  tonnes: number;
  fullness: number;
}
interface Duty {
  asset: string;
  vehicle: number;
  visits: Visit[];
  activities: Activity[];
  tours: Tour[];
}
interface TimetableOverview {
  overview: Overview;
  scenario: number;
  level: number;
  series: string;
  timeZone: string;
  dates: string[];
  cost: number;
  hours: number;
  emptyHours: number;
  fleetSize: number;
  dayEnds: { drops: number; shortfall: number; needMet?: number; worstTenthMet?: number }[];
  duties: Duty[];
}
interface OperationStatus {
  revision: string;
  frontRevision: string;
  frontSequence: string;
  outdated: boolean;
  planning: boolean;
  chosenLevel: number;
  level: number;
  scenario: string;
  alerts: Alert[];
  moreAlerts?: number;
}
interface Departure {
  id: string;
  from: string;
  to: string;
  vehicle: string;
  trips: number;
  cargo: Cargo;
  state: string;
  leftTime?: string;
  received: Cargo;
  warning?: string;
  route: string[];
  edition: number;
  issuedTime?: string;
  driver: string;
  plate: string;
  instalments: Instalment[];
  asset?: string;
  tour?: string;
  drop?: number;
  drops?: number;
  plannedLeaveTime?: string;
  plannedArriveTime?: string;
  expectedArriveTime?: string;
  calls?: string[];
  late?: boolean;
  blocked?: boolean;
}
interface Fault {
  field: string;
  description: string;
  table: string;
  row: number;
  column: string;
  sheet: string;
  cell: string;
}
interface AccessToken {
  id: string;
  name: string;
  role: string;
  operation: string;
  centres: string[];
  expireTime?: string;
  state: string;
}
interface FieldLink {
  centre: string;
  url: string;
  qrSvg: string;
}
interface Instalment {
  part: string;
  centre: string;
  cargo: Cargo;
  time: string;
}
interface Orders {
  level: number;
  scenario: string;
  toSend: { id: string; from: string; trips: number }[];
}
interface CommodityBalance {
  commodity: string;
  name: string;
  unit: string;
  opening: number;
  inflows: number;
  stock: number;
  underWay: number;
  handedOut: number;
  lost: number;
  corrected: number;
  onWaybills: number;
  overReceived: number;
  lostOnTheWay: number;
}
interface StockCard {
  centre: string;
  commodity: string;
  name: string;
  unit: string;
  lines: StockCardLine[];
  stock: number;
  onWaybills: number;
  expected: number;
}
interface StockCardLine {
  time?: string;
  kind: string;
  reference: string;
  otherCentre: string;
  change: number;
  stock: number;
}
interface LevelDiff {
  level: number;
  before?: { cost: number };
  after?: { cost: number };
  costChange: number;
  shortfallChange: number;
  tripsAdded: number;
  tripsDropped: number;
  tripsChanged: number;
  tripsRerouted?: number;
  tripsUnchanged: number;
}

// What the views share.

type Child = Node | string | false | null | undefined;

/** What is on show. An index of -1 is all. */
interface View {
  overview: Overview;
  before: Detail;
  after: Detail;
  scenario: number;
  commodity: number;
  centre: number;
  coloursAfter: boolean;
}

/** The tours on show. A day or tour of 0, an empty asset and a centre of -1 are all. */
interface TourChoice {
  day: number;
  asset: string;
  tour: number;
  centre: number;
}

/** What a map shows in place of a plan's cargo, with the keys for its legend. */
interface Overlay {
  keys: Child[];
  draw: (on: {
    shapes: L.LayerGroup;
    renderer: L.Renderer;
    /** By site. */
    points: [number, number][];
    line: (road: Way, forwards?: boolean) => L.LatLngExpression[];
  }) => { flows: Flow[]; stops: import("./board/labels.js").Stop[] };
}

/** A line on a map, in the direction of travel. */
interface Flow {
  line: L.LatLngExpression[];
  colour: string;
}

/** A tour that has waybills, and is not yet over. Its times are hours of the timetable on show. */
interface FixedTour {
  id: string;
  asset: string;
  begins: number;
  ends: number;
  /** When its last drop is now expected. */
  expected: number;
  drops: number[];
  underWay: boolean;
  late: boolean;
  blocked: boolean;
  /** Where it goes. */
  text: string;
  waybills: Departure[];
}

/** What a running operation adds to the chart of its timetable. */
interface Progress {
  now: number;
  tours: FixedTour[];
  outOfService: string[];
}

/** What the live console adds to the board of a timetable. */
interface TimetableHooks {
  progress?: () => Progress;
  tabs?: Record<string, (choice: TourChoice) => HTMLElement>;
  onRender?: (choice: TourChoice) => void;
}

/** An operation, with the front that names its centres and commodities. */
interface Scope {
  operation: string;
  overview: Overview;
  /** Where loads are shown, all that are known. */
  loads?: Departure[];
}

/** What a site has for each commodity. */
type SiteFigure = "need" | "stock" | "priority";

/** What the live console adds to the board. */
interface Hooks {
  onLevel?: (level: number) => void;
  onRoad?: (road: Way, view: View) => void;
  tripActions?: (trip: Trip, view: View) => Child;
  onFigure?: (figure: SiteFigure, centre: number, commodity: number, view: View) => void;
  aboutCentre?: (centre: number, view: View) => Child[];
  onRender?: (view: View) => void;
}

/** A column of a table. It sorts by its value, and shows that unless it has a cell. */
interface Column<T> {
  title: string;
  value: (row: T) => string | number;
  cell?: (row: T) => Child | Child[];
  long?: boolean;
}
