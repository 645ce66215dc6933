// The messages of centre_service.proto, as JSON.

interface CentreView {
  name: string;
  timeZone: string;
  coming: CentreLoad[];
  toLoad: CentreLoading[];
  received: CentreLoad[];
  stock: CentreStock[];
  roads: NearbyRoad[];
}

interface CentreLoad {
  id: string;
  state: string;
  otherCentre: string;
  vehicle: string;
  trips: number;
  cargo: Cargo;
  received: Cargo;
  arriveTime?: string;
  drop: number;
  warning: string;
  driver: string;
  plate: string;
  late: boolean;
}

interface CentreLoading {
  loads: CentreLoad[];
  leaveTime?: string;
}

interface CentreStock {
  commodity: string;
  name: string;
  unit: string;
  quantity: number;
  onWaybills: number;
}

interface NearbyRoad {
  id: string;
  name: string;
  from: string;
  to: string;
  kmAway: number;
  km?: number;
  closed: boolean;
}

/** What the field page keeps with a report. */
interface FieldReport {
  /** The key of the text that says what it is, and that text's values. */
  says: [string, ...string[]];
  madeTime: string;
  /** The loads that it takes off the lists. */
  settles?: string[];
  /** The id of the road that it closes. */
  closes?: string;
  /** The instalment that it adds to a load. */
  brings?: { load: string; cargo: Cargo };
}

/** A report that the server has accepted. */
interface GoneReport extends FieldReport {
  key: string;
  revision: number;
  goneTime: string;
  notices: string[];
}
