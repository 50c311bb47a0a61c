import type { long } from '../../reflect/aliases';
import type { Duration } from './duration';
import { Instant } from './instant';
import { ZoneId, ZoneOffset } from './zone-id';

/** @java java.time.Clock */
export class Clock {
  private constructor(
    private readonly read: () => Instant,
    private readonly zone: ZoneId,
  ) {}

  static system(zone: ZoneId): Clock {
    return new Clock(() => Instant.now(), zone);
  }

  static systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }

  static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new Clock(() => instant, zone);
  }

  static offset(base: Clock, by: Duration): Clock {
    return new Clock(() => base.instant().plus(by), base.zone);
  }

  instant(): Instant {
    return this.read();
  }

  millis(): long {
    return this.instant().toEpochMilli();
  }

  getZone(): ZoneId {
    return this.zone;
  }

  withZone(zone: ZoneId): Clock {
    return new Clock(this.read, zone);
  }
}
