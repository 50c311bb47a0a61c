import { expect } from 'chai';
import { mvcApp, withApp } from '../support/app';

const CONTROLLER = `import { PostMapping, RequestBody, RestController, type int } from 'beanery';
export class Note { text: string | null = null; size: int = 0; due: Date | null = null; }
@RestController()
export class Notes {
  @PostMapping('/echo') echo(@RequestBody() note: Note): Note { return note; }
}`;

const JACKSON = 'org.springframework.http.converter.json.MappingJackson2HttpMessageConverter';
const FASTJSON = 'com.alibaba.fastjson.support.spring.FastJsonHttpMessageConverter';
const AS_JSON = '<property name="supportedMediaTypes" value="application/json"/>';

/** A converter as tutorials write it, with what it is sent and what it answers. */
const CASES: Record<string, [bean: string, sent: string, answer: string]> = {
  'a Jackson mapper': [
    `<bean class="${JACKSON}"><property name="objectMapper"><bean class="com.fasterxml.jackson.databind.ObjectMapper">
      <property name="serializationInclusion"><value type="com.fasterxml.jackson.annotation.JsonInclude.Include">NON_NULL</value></property>
    </bean></property></bean>`,
    '{"size":1}',
    '{"size":1}',
  ],
  "Jackson's factory bean": [
    `<bean class="${JACKSON}"><property name="objectMapper">
      <bean class="org.springframework.http.converter.json.Jackson2ObjectMapperFactoryBean" p:timeZone="GMT+8">
        <property name="featuresToDisable"><array>
          <util:constant static-field="com.fasterxml.jackson.databind.SerializationFeature.WRITE_DATES_AS_TIMESTAMPS"/>
        </array></property>
    </bean></property></bean>`,
    '{"due":0}',
    '{"text":null,"size":0,"due":"1970-01-01T08:00:00.000+08:00"}',
  ],
  "fastjson's features": [
    `<bean class="${FASTJSON}">${AS_JSON}
      <property name="features"><list><value>WriteMapNullValue</value><value>WriteNullStringAsEmpty</value></list></property></bean>`,
    '{size:1}',
    '{"due":null,"size":1,"text":""}',
  ],
  "fastjson's configuration": [
    `<bean class="${FASTJSON}4">${AS_JSON}<property name="fastJsonConfig">
      <bean class="com.alibaba.fastjson.support.config.FastJsonConfig" p:charset="UTF-8" p:dateFormat="yyyy/MM/dd"/></property></bean>`,
    '{"text":"<b>","due":"2024-06-01"}',
    '{"due":"2024/06/01","size":0,"text":"\\u003Cb\\u003E"}',
  ],
  gson: [
    '<bean class="org.springframework.http.converter.json.GsonHttpMessageConverter"/>',
    '{text:a}',
    '{"text":"a","size":0}',
  ],
};

describe('JSON converters in bean XML', () => {
  for (const [name, [bean, sent, answer]] of Object.entries(CASES)) {
    const beans = `<mvc:annotation-driven><mvc:message-converters>${bean}</mvc:message-converters></mvc:annotation-driven>`;
    it(`take ${name}`, () =>
      withApp(mvcApp({ 'WEB-INF/classes/app/Notes.ts': CONTROLLER }, beans), async (app) => {
        const post = (body: string) =>
          app.fetch('/echo', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
        expect(await (await post(sent)).text()).to.equal(answer);
        expect((await post('{"size":')).status).to.equal(400);
      }));
  }
});
