export default ({ get }) => ['Numbers', 'Dates', 'Jackson', 'Fastjson', 'Gsons', 'Utils'].map((name) => get(`/${name}`));
