import { memo, type ReactElement } from 'react';
import type { NumberParameter } from '../../topics/kit/parameters';
import { parameterName } from '../../topics/kit/parameterText';
import { Icon } from '../text/Icon';
import { pause, play, usePlaying } from './play';

export const PlayButton = memo(function PlayButton({
  name,
  parameter,
}: {
  name: string;
  parameter: NumberParameter;
}): ReactElement {
  const playing = usePlaying((key) => key === name);
  return (
    <button
      className="button quiet play"
      aria-label={`Play ${parameterName(parameter)}`}
      title={playing ? 'Pause' : 'Play: move this slider back and forth'}
      aria-pressed={playing}
      onClick={() => (playing ? pause() : play(name, parameter))}
    >
      <Icon name={playing ? 'pause' : 'play'} />
    </button>
  );
});
