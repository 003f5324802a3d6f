<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ t('site.language_tag') }}">
  <id>{{ url('feed.xml') }}</id>
  <title>{{ site.title }}</title>
  <author><name>{{ site.publisher }}</name></author>
  <link rel="self" href="{{ url('feed.xml') }}"/>
  <link href="{{ url('') }}"/>
  <updated>{{ news[0].moment.isoformat('T', 'seconds') if news else '2000-01-01T00:00:00+08:00' }}</updated>
  {% for entry in news %}
    <entry>
      <id>{{ url(entry.address) }}{{ '#' if entry.part }}{{ entry.part }}</id>
      <title>{{ entry.title }}</title>
      <link href="{{ url(entry.address) }}"/>
      <updated>{{ entry.moment.isoformat('T', 'seconds') }}</updated>
      <summary>{{ entry.summary }}</summary>
    </entry>
  {% endfor %}
</feed>
