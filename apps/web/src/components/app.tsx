import { WHOLE_MAP } from '@infection-percolation/view';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Files } from '../hooks/connect.ts';
import { useFlags } from '../hooks/use-flags.ts';
import { usePlayer } from '../hooks/use-player.ts';
import { useConnection, useScene } from '../hooks/use-scene.ts';
import { changed, type Flags } from '../settings/flags.ts';
import type { Simulator } from '../worker/simulator.ts';
import { Compare } from './compare.tsx';
import { Data } from './data.tsx';
import { Lessons } from './lessons.tsx';
import { Messages } from './messages.tsx';
import { PersonCard } from './person-card.tsx';
import { Settings } from './settings.tsx';
import { Share } from './share.tsx';
import { Stage } from './stage.tsx';
import { Summary } from './summary.tsx';

export function App(): ReactNode {
  const [connection, restartWorker] = useConnection();
  const [described, setDescribed] = useState<ReturnType<Simulator['describe']>>();
  const { fields, lessons = [] } = described ?? {};
  const { flags, notices: linkNotices, links, awaitsFiles, setFlags } = useFlags(fields);
  const [files, setFiles] = useState<Files>(new Map());
  const [camera, setCamera] = useState(WHOLE_MAP);
  const [chosen, setChosen] = useState<string>();
  const { scene, flags: shownFlags, notices, error, progress } = useScene(connection, restartWorker, flags, files);
  const player = usePlayer(connection, scene, camera, chosen);

  useEffect(() => {
    if (!described) connection.simulator.describe().then(setDescribed);
  }, [connection, described]);

  // Another population, or another link, is played from its start once it is there.
  const [fresh, setFresh] = useState(0);
  const opened = useRef(1);
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new scene can be opened
  useEffect(() => {
    if (opened.current >= links + fresh) return;
    opened.current = links + fresh;
    setCamera(WHOLE_MAP);
    setChosen(undefined);
    player.restart();
  }, [scene]);

  const open = (next: Flags): void => {
    setFlags(next);
    setFresh((count) => count + 1);
  };
  const change = (changes: Flags): void => setFlags(changed(flags ?? {}, changes, fields ?? []));
  const changeAndReplay = (changes: Flags): void => open(changed(flags ?? {}, changes, fields ?? []));
  const stop = (): void => {
    setFlags(shownFlags === flags ? {} : (shownFlags ?? {}));
    restartWorker();
  };

  return (
    <>
      <header>
        <h1>Infection percolation</h1>
        <p>How a disease spreads through a contact network. It all runs on your machine, and nothing is uploaded.</p>
      </header>
      <main className={error === undefined ? undefined : 'outdated'}>
        <Lessons lessons={lessons} flags={flags ?? {}} onOpen={open} />
        <Messages
          notices={[...linkNotices, ...notices]}
          // A link's settings need not make sense until its files are there.
          error={awaitsFiles ? undefined : error}
          progress={progress}
          hasScene={scene !== undefined}
          fields={fields ?? []}
          onChange={changeAndReplay}
          onStop={stop}
          onReset={() => open({})}
        />
        {scene && (
          <Stage
            {...{ connection, scene, player, camera }}
            flags={flags ?? {}}
            onCamera={setCamera}
            onChoose={setChosen}
            onChange={change}
          >
            <PersonCard
              {...{ connection, scene }}
              id={chosen}
              onChoose={setChosen}
              onStartWith={(id) => {
                change({ 'index-case': [id] });
                player.restart();
              }}
            />
          </Stage>
        )}
        {flags && fields && (
          <div className="sections">
            <Compare {...{ scene, flags, shownFlags, files, fields }} onChange={change} />
            {scene && <Summary scene={scene} />}
            <Data
              {...{ files, flags, fields, awaitsFiles }}
              inspection={scene?.inspection}
              onFiles={setFiles}
              onOpen={open}
            />
            <Settings {...{ fields, flags }} onChange={change} />
            {scene && (
              <Share {...{ connection, scene, fields }} flags={shownFlags ?? flags} hasFiles={files.size > 0} />
            )}
          </div>
        )}
      </main>
      <footer>
        After Browne, Amchin, Schneider and Datta, “Infection percolation: a dynamic network model of disease
        spreading”, <cite>Frontiers in Physics</cite> 9:645954 (2021). The command <code>infperc</code> does the same,
        and sweeps and fits too. <a href="third-party.txt">Licences</a>
      </footer>
    </>
  );
}
