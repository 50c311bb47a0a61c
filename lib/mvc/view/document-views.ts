import type { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { unsupported } from '../../source/problems';
import { AbstractView } from './view';

/** Its library is missing. It exists so that the bean can be made, and only the requests for that document fail. */
export abstract class LackingView extends AbstractView {
  protected constructor(
    contentType: string,
    private readonly library: string,
  ) {
    super();
    this.setContentType(contentType);
  }

  protected renderMergedOutputModel(
    _model: JavaMap<string, unknown>,
    _request: HttpServletRequest,
    _response: HttpServletResponse,
  ): void {
    const { simpleName, at } = Class.ofValue(this);
    throw unsupported(`beanery does not have ${this.library}, which ${simpleName} writes with`, {
      at,
      help: 'send this data as a page, or as CSV text',
    });
  }
}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.document.AbstractPdfView */
export abstract class AbstractPdfView extends LackingView {
  constructor() {
    super('application/pdf', 'iText');
  }
}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.document.AbstractXlsView */
export abstract class AbstractXlsView extends LackingView {
  constructor() {
    super('application/vnd.ms-excel', 'an Excel library');
  }
}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.document.AbstractXlsxView */
export abstract class AbstractXlsxView extends LackingView {
  constructor() {
    super('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'an Excel library');
  }
}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.document.AbstractExcelView */
export abstract class AbstractExcelView extends AbstractXlsView {}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.document.AbstractJExcelView */
export abstract class AbstractJExcelView extends AbstractXlsView {}

/** Fails when it is rendered. @java org.springframework.web.servlet.view.feed.AbstractRssFeedView */
export abstract class AbstractRssFeedView extends LackingView {
  constructor() {
    super('application/rss+xml', 'Rome');
  }
}
