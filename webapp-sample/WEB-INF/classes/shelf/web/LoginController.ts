import {
  Controller,
  GetMapping,
  type HttpServletRequest,
  type HttpSession,
  type Model,
  PostMapping,
  RequestParam,
  Value,
} from 'beanery';

@Controller()
export class LoginController {
  @Value('${login.password}') private password!: string;

  @GetMapping('/login')
  form(model: Model): string {
    model.addAttribute('hint', this.password);
    return 'login';
  }

  @PostMapping('/login')
  signIn(
    @RequestParam() name: string,
    @RequestParam() password: string,
    request: HttpServletRequest,
    model: Model,
  ): string {
    if (!name.trim() || password !== this.password) return this.form(model.addAttribute('refused', true));
    request.getSession().setAttribute('reader', name.trim());
    request.changeSessionId();
    return 'redirect:/books';
  }

  @PostMapping('/logout')
  signOut(session: HttpSession): string {
    session.invalidate();
    return 'redirect:/books';
  }
}
