import { join } from 'node:path';
import { springVersion } from '../../libraries/spring/versions';
import type { Finding } from '../../source/diagnostic';
import { listFiles } from '../../source/files';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import type { LoadedProject } from '../load';
import { tomcatWouldNeed } from '../problems';

/** What tutorials forget: how its use shows, the artifacts that would bring it in, and the one to add. */
const LIBRARIES: readonly (readonly [use: RegExp, artifacts: RegExp, add: string])[] = [
  [/uri\s*=\s*["'](http:\/\/java\.sun\.com\/(jsp\/)?jstl|jakarta\.tags)/, /jstl|standard/, 'javax.servlet:jstl'],
  [/CommonsMultipartResolver/, /commons-fileupload/, 'commons-fileupload:commons-fileupload'],
  [
    /MappingJackson2HttpMessageConverter|import com\.fasterxml/,
    /jackson/,
    'com.fasterxml.jackson.core:jackson-databind',
  ],
  [/@Valid\b/, /validat|bval/, 'org.hibernate.validator:hibernate-validator'],
  [/org\.thymeleaf\./, /thymeleaf/, 'org.thymeleaf:thymeleaf-spring5'],
  [/@Aspect\b|<aop:config/, /aspect/, 'org.aspectj:aspectjweaver'],
  [/import lombok\./, /lombok/, 'org.projectlombok:lombok'],
];

/** What runs here and would not on Tomcat. Only a project that lists its Spring is taken to list its libraries. */
export function missingOnTomcat({ project, classPath }: LoadedProject): Finding[] {
  const artifacts = project.dependencies.map(({ artifact }) => artifact);
  if (!artifacts.includes('spring-webmvc')) return [];
  const files = [
    ...classPath.program.modules.map(({ file }) => file),
    ...classPath.resources.values(),
    ...project.webRoots.flatMap((webRoot) => listFiles(webRoot).map((name) => join(webRoot, name))),
  ];
  const sources = files.filter((file) => /\.(java|jspf?|xml)$/.test(file)).map((file) => SourceFile.read(file));
  const firstUse = (pattern: RegExp): Position | undefined => {
    for (const source of sources) {
      const live = source.text.replace(/<!--[^]*?-->|<%--[^]*?--%>|^\s*(\/\/|\/?\*).*/gm, (comment) =>
        ' '.repeat(comment.length),
      );
      const match = pattern.exec(live);
      if (match) return source.at(match.index, match[0].length);
    }
    return undefined;
  };

  const findings = LIBRARIES.flatMap(([use, brought, add]) => {
    const at = artifacts.some((artifact) => brought.test(artifact)) ? undefined : firstUse(use);
    const help = `nothing, for beanery; before you deploy to Tomcat, add the dependency ${add}`;
    return at ? tomcatWouldNeed(`this needs ${add.split(':')[1]}, which the project does not list`, { at, help }) : [];
  });
  const [right, wrong] = parseInt(springVersion()) >= 6 ? ['jakarta', 'javax'] : ['javax', 'jakarta'];
  const at = firstUse(new RegExp(`import ${wrong}\\.servlet`));
  const help = `nothing, for beanery; before you deploy to Tomcat, import from ${right}.servlet`;
  return at
    ? [
        ...findings,
        tomcatWouldNeed(`Spring ${springVersion()} works with ${right}.servlet, not ${wrong}.servlet`, { at, help }),
      ]
    : findings;
}
