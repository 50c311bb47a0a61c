import { IllegalStateException } from '../../jdk/lang/exceptions';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Cookie } from '../api/cookie';
import { HttpSessionEvent } from '../api/events';
import { parseCookies } from '../http/cookies';
import type { ContainerRequest } from '../http/request';
import type { Session } from './session';

const MOST_IDS_TRIED = 4;

/** What one request has to do with sessions. */
export class Visit {
  requestedId: string | null = null;
  readonly #request: ContainerRequest;
  /** The last is the present one; the others were invalidated on the way. */
  readonly #used: Session[] = [];
  #failure?: unknown;

  constructor(request: ContainerRequest) {
    this.#request = request;
  }

  /** A store that is down fails only the requests that go on to ask for their session. */
  resume(cookieHeader: string): Awaitable<void> {
    const { app } = this.#request;
    const ids = parseCookies(cookieHeader)
      .filter(([name]) => name === app.sessionCookieName)
      .map(([, id]) => id);
    this.requestedId = ids[0] ?? null;
    return attempt(
      () => app.sessions.find(ids.slice(0, MOST_IDS_TRIED)),
      (session) => {
        if (!session) return;
        const { state } = this.#enter(session);
        this.requestedId = state.id;
        state.lastAccessed = state.accessed;
        state.accessed = Date.now();
        state.isNew = false;
      },
      (failure) => void (this.#failure = failure),
    );
  }

  #enter(session: Session): Session {
    session.visitors++;
    this.#used.push(session);
    return session;
  }

  session(create: boolean): Session | null {
    if (this.#failure) throw this.#failure;
    const present = this.#used.at(-1);
    if (present && !present.state.ended) return present;
    if (!create) return null;
    const { app, response } = this.#request;
    if (response.flushed || response.output.onWire)
      throw new IllegalStateException('Cannot create a session after the response has been committed');
    const session = this.#enter(app.sessions.create());
    this.#sendCookie(session);
    app.listeners.tell('session', 'sessionCreated', new HttpSessionEvent(session));
    return session;
  }

  changeId(): string {
    const session = this.session(false);
    if (!session) throw new IllegalStateException('The request has no session whose id could be changed');
    this.#request.app.sessions.changeId(session);
    if (this.requestedId) this.requestedId = session.getId();
    this.#sendCookie(session);
    return session.getId();
  }

  #sendCookie(session: Session): void {
    const { app, response } = this.#request;
    const config = app.getSessionCookieConfig();
    const cookie = new Cookie(app.sessionCookieName, session.getId());
    cookie.setPath(config.getPath() || app.contextPath || '/');
    cookie.setDomain(config.getDomain());
    cookie.setMaxAge(config.getMaxAge());
    cookie.setSecure(config.isSecure() || this.#request.isSecure());
    cookie.setHttpOnly(true);
    response.setSessionCookie(cookie);
  }

  leave(): Awaitable<void> {
    const { store } = this.#request.app.sessions;
    let saved: Awaitable<void> = undefined;
    for (const session of this.#used) {
      session.visitors--;
      session.state.accessed = Date.now();
      saved = after(saved, () => store.save(session.state));
    }
    return saved;
  }
}
