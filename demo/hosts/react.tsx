import { GmeAttributeBrowser, GmeEditor, GmePartBrowser, GmeProject } from 'gme-toolkit/react';
import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { HINT, openPipeline, storePipeline } from './pipeline.js';

const KEY = 'pipeline-react';

function PipelinePage(): ReactNode {
  const [project] = useState(() => openPipeline(KEY));
  const [status, setStatus] = useState(HINT);
  return (
    <>
      <GmeProject
        project={project}
        onGmeChange={({ detail }) => setStatus(storePipeline(KEY, detail.project))}
      >
        <GmePartBrowser />
        <GmeEditor />
        <GmeAttributeBrowser tabs="attributes" />
      </GmeProject>
      <output>{status}</output>
    </>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <PipelinePage />
  </StrictMode>,
);
