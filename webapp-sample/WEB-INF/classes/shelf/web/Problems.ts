import {
  ControllerAdvice,
  ExceptionHandler,
  HttpStatus,
  MaxUploadSizeExceededException,
  ModelAndView,
  ResponseStatus,
} from 'beanery';
import { NoSuchBook } from '../books/Library';

@ControllerAdvice()
export class Problems {
  @ExceptionHandler(NoSuchBook)
  @ResponseStatus(HttpStatus.NOT_FOUND)
  missing(): ModelAndView {
    return new ModelAndView('problem', 'code', 'missing');
  }

  @ExceptionHandler(MaxUploadSizeExceededException)
  @ResponseStatus(HttpStatus.PAYLOAD_TOO_LARGE)
  tooLarge(): ModelAndView {
    return new ModelAndView('problem', 'code', 'cover.tooLarge');
  }
}
