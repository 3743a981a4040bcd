// The engine knows only UTC. This gives Date the machine's time zone.
(host) => {
  const UtcDate = Date;
  const prototype = UtcDate.prototype;
  const offsetSeconds = (time) => (time === time ? host('#offset', time) : NaN);
  const fromLocal = (time) => (time === time ? host('#fromLocal', time) : NaN);
  /** A date whose UTC fields are this date's local ones. */
  const shifted = (date) => new UtcDate(date.getTime() + offsetSeconds(date.getTime()) * 1000);

  for (const field of ['FullYear', 'Year', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']) {
    const get = prototype['get' + field];
    const set = prototype['set' + field];
    prototype['get' + field] = function () {
      return get.call(shifted(this));
    };
    if (!set) continue;
    prototype['set' + field] = function (...values) {
      return this.setTime(fromLocal(set.apply(shifted(this), values)));
    };
  }

  prototype.getTimezoneOffset = function () {
    return 0 - offsetSeconds(this.getTime()) / 60;
  };

  for (const kind of ['', 'Date', 'Time', 'Locale', 'LocaleDate', 'LocaleTime']) {
    const format = prototype[`to${kind}String`];
    prototype[`to${kind}String`] = function () {
      const east = Math.trunc(-this.getTimezoneOffset());
      const digits = String(Math.floor(Math.abs(east) / 60) * 100 + (Math.abs(east) % 60)).padStart(4, '0');
      return format.call(shifted(this)).replace('GMT+0000', `GMT${east < 0 ? '-' : '+'}${digits}`);
    };
  }

  function parse(value) {
    const text = String(value).trim();
    const isIsoDay = /^([+-]\d\d)?\d{4}(-\d\d){0,2}$/.test(text);
    const hasZone = /\dZ$|\b(Z|UTC?|GMT|[ECMP][SD]T|[WCE]ES?T)\b|:\d\d(\.\d+)?\s*([AP]M\s*)?[+-]\d/i.test(text);
    return isIsoDay || hasZone ? UtcDate.parse(text) : fromLocal(UtcDate.parse(text));
  }

  globalThis.Date = prototype.constructor = new Proxy(UtcDate, {
    apply: () => new UtcDate().toString(),
    get: (target, key) => (key === 'parse' ? parse : target[key]),
    construct(target, values, newTarget) {
      if (values.length > 1) values = [fromLocal(UtcDate.UTC(...values))];
      else if (typeof values[0] === 'string') values = [parse(values[0])];
      return Reflect.construct(target, values, newTarget);
    },
  });
};
