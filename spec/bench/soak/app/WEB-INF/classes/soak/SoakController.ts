import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Controller,
  FileInputStream,
  GetMapping,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSession,
  type int,
  type JavaFile,
  type Model,
  PostMapping,
  RequestBody,
  RequestMapping,
  ResponseBody,
} from 'beanery';

export class Order {
  name = '';
  cups: int = 0;
  notes: string[] = [];
}

@Controller()
export class SoakController {
  @GetMapping('/page')
  page(model: Model): string {
    model.addAttribute('teas', ['龙井', 'Assam', '<Earl Grey>']);
    return '/WEB-INF/list.jsp';
  }

  @RequestMapping('/form')
  @ResponseBody()
  form(order: Order): Order {
    return order;
  }

  @PostMapping('/json')
  @ResponseBody()
  json(@RequestBody() order: Order): Order {
    return order;
  }

  @GetMapping('/slow')
  @ResponseBody()
  async slow(): Promise<string> {
    await sleep(2);
    return 'done';
  }

  @GetMapping('/fail')
  fail(): string {
    throw new Error('on purpose');
  }

  @GetMapping('/login')
  @ResponseBody()
  login(session: HttpSession): string {
    session.setAttribute('user', 'ann');
    return 'welcome';
  }

  @GetMapping('/who')
  @ResponseBody()
  who(request: HttpServletRequest): string {
    return `${request.getSession(false)?.getAttribute('user')} ${process.pid}`;
  }

  @PostMapping('/upload')
  @ResponseBody()
  upload(request: HttpServletRequest): string {
    request.getPart('file')!.write(request.getRealPath('/kept.bin')!);
    return 'kept';
  }

  /** As tutorials write a download: a loop that never waits for the client. */
  @GetMapping('/download')
  download(request: HttpServletRequest, response: HttpServletResponse): void {
    const file = new FileInputStream(request.getRealPath('/kept.bin')!);
    const buffer = new Int8Array(8192);
    for (let count; (count = file.readBytes(buffer)) !== -1;) response.getOutputStream().writePart(buffer, 0, count);
    file.close();
  }

  @GetMapping('/vitals')
  @ResponseBody()
  vitals(request: HttpServletRequest): object {
    globalThis.gc!();
    const temporary = request.getServletContext().getAttribute('javax.servlet.context.tempdir') as JavaFile;
    return {
      heapMb: Math.round((process.memoryUsage().heapUsed / 2 ** 20) * 10) / 10,
      peakMb: Math.round(process.resourceUsage().maxRSS / 1024),
      descriptors: existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0,
      temporaryFiles: readdirSync(temporary.getPath()).length,
    };
  }
}
