import type { int, long } from '../../reflect/aliases';
import { type Annotation, annotation } from '../../reflect/annotation';
import type { DispatcherType } from './request';

export const WebInitParam = annotation<{ name: string; value: string; description: string }>(
  'javax.servlet.annotation.WebInitParam',
  { name: undefined, value: undefined, description: '' },
);

export const WebServlet = annotation<{
  value: string[];
  urlPatterns: string[];
  name: string;
  loadOnStartup: int;
  initParams: Annotation<{ name: string; value: string }>[];
  asyncSupported: boolean;
  description: string;
  displayName: string;
}>(
  'javax.servlet.annotation.WebServlet',
  {
    value: [],
    urlPatterns: [],
    name: '',
    loadOnStartup: -1,
    initParams: [],
    asyncSupported: false,
    description: '',
    displayName: '',
  },
  { alias: 'urlPatterns' },
);

export const WebFilter = annotation<{
  value: string[];
  urlPatterns: string[];
  filterName: string;
  servletNames: string[];
  dispatcherTypes: DispatcherType[];
  initParams: Annotation<{ name: string; value: string }>[];
  asyncSupported: boolean;
  description: string;
  displayName: string;
}>(
  'javax.servlet.annotation.WebFilter',
  {
    value: [],
    urlPatterns: [],
    filterName: '',
    servletNames: [],
    dispatcherTypes: [],
    initParams: [],
    asyncSupported: false,
    description: '',
    displayName: '',
  },
  { alias: 'urlPatterns' },
);

export const WebListener = annotation<{ value: string }>('javax.servlet.annotation.WebListener', { value: '' });

export const MultipartConfig = annotation<{
  location: string;
  maxFileSize: long;
  maxRequestSize: long;
  fileSizeThreshold: int;
}>('javax.servlet.annotation.MultipartConfig', {
  location: '',
  maxFileSize: -1,
  maxRequestSize: -1,
  fileSizeThreshold: 0,
});
