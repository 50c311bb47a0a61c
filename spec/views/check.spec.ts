import { expect } from 'chai';
import { checkTemplates } from '../../lib/views/check';
import { folderWith } from '../support/files';
import { placeOf } from './support';

describe('checking templates', () => {
  it('finds every mistake without rendering', () => {
    const root = folderWith({
      'a.eta': '<% "open %>',
      'b.ftl': '${a?nothing}',
      'c.html': '<p th:if="false" th:text="two words">\n<b th:text="${a +}"></b></p>',
      'plain.html': '<script>f([[1, 2]])</script><p class="a',
      'sound.html': '<a th:href="@{/a/${b}}" th:onclick="go([[${c}]])">',
    });
    const own = checkTemplates([root]).filter(({ at }) => at?.file.startsWith(root));
    expect(own.map(placeOf)).to.have.members([
      'malformed-template a.eta:1:4',
      'malformed-expression b.ftl:1:5',
      'malformed-expression c.html:1:31',
      'malformed-expression c.html:2:18',
    ]);
  });
});
