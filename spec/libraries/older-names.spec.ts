import { expect } from 'chai';
import { Class } from '../../lib/reflect/class';
import { useClasses } from '../support/app';

const SOURCE = `package app;
import java.util.*;
import org.apache.commons.collections.CollectionUtils;
import org.apache.commons.lang.StringUtils;
import org.apache.commons.lang.math.NumberUtils;
import org.codehaus.jackson.map.ObjectMapper;
import org.codehaus.jackson.map.SerializationConfig;
import org.codehaus.jackson.map.annotate.JsonSerialize.Inclusion;
import org.codehaus.jackson.type.TypeReference;

public class Old {
  public String run() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    mapper.setSerializationInclusion(Inclusion.ALWAYS);
    mapper.configure(SerializationConfig.Feature.WRITE_DATES_AS_TIMESTAMPS, false);
    List<Date> dates = mapper.readValue("[0]", new TypeReference<List<Date>>() {});
    return mapper.writeValueAsString(dates) + CollectionUtils.isNotEmpty(dates) + StringUtils.isNumeric("") + NumberUtils.toInt("7");
  }
}`;

describe('the older names of the libraries', () => {
  it('lead to the same classes', async () => {
    await useClasses({ 'app/Old.java': SOURCE });
    const old: any = Class.forName('app.Old').instantiate();
    expect(old.run()).to.equal('["1970-01-01T00:00:00.000+00:00"]truetrue7');
  });
});
